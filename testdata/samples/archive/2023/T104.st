TITLE: 海図の歴史, a history of sea charts
ID: T104
DATE: 2023-09-30
STATUS: final
MINUTES: 105
TAGS: navigation, history
PUBLISHER: """
Channel_Title: Harbour Lectures
Channel_Id: HL-007
"""
BODY: """
The first charts showed harbours and winds, but no depths.
"""
TRANSCRIPT: """
Depths on a modern chart are measured from the lowest tide.
"""
