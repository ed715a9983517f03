# Typed from the cassette.
TITLE: Why the sea breathes twice a day
ID: T101
DATE: 2019-11-02
STATUS: final
MINUTES: 42
TAGS: tides, moon
PUBLISHER: """
Channel_Title: Harbour Lectures
Channel_Id: HL-007
"""
BODY: """
Two bulges

  The moon pulls on the near side of the earth *more* than on the far side, so
  the sea rises on both.

What to read next

  The talk on "reading a tide table":T102.html puts this to use.
"""
TRANSCRIPT: """
Good evening, and thank you for coming out in the rain.
At new moon and at full moon we get a spring tide.
It has nothing to do with the season.
"""
