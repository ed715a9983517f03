TITLE: Life in a rock pool
ID: T103
DATE: 2021-06-14
STATUS: draft
TAGS: shore life
PUBLISHER: """
Channel_Title: Field Notes
Channel_Id: FN-012
"""
BODY: """
A pool warms, cools and changes its salt **twice a day**, and its animals bear it all.
"""
TRANSCRIPT: """
Turn each stone back the way you found it.
"""
