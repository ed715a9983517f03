# Each value is: [optional] [unique] TYPE
TITLE: text
ID: optional unique matches ^[A-Z]+\d+$
DATE: optional date
STATUS: optional one of draft, review, final
MINUTES: optional integer 1..600
TAGS: optional list
