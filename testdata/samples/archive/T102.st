TITLE: Reading a tide table
ID: T102
DATE: 2020-02-18
STATUS: review
MINUTES: 25
TAGS: tides, navigation
PUBLISHER: """
Channel_Title: Harbour Lectures
Channel_Id: HL-007
"""
BODY: """
A table gives the time and height of each high and low water.

The rule of twelfths

  - In the first hour the water moves one twelfth of its range.

  - In the second it moves two twelfths.

  - In the third it moves three.
"""
TRANSCRIPT: """
Find today's date in the left column.
STATUS: this line is only text
Never cross the sands before a spring tide.
"""
