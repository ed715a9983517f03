"""Prints, as JSON, what Python's email reads in the metadata of each installed package."""
import email
import json
import pathlib
import re
import sys


def read(path):
    message = email.message_from_string(path.read_text("utf-8"))
    words = {}
    for name, value in message.items():
        unbarred = re.sub(r"(?m)^ {7}\|", " ", value)
        words.setdefault(name.replace("-", "_"), []).extend(unbarred.split())
    fields = [[key, " ".join(found)] for key, found in words.items()]
    return {"path": str(path), "fields": fields, "body": message.get_payload()}


patterns = ["*.dist-info/METADATA", "*.egg-info/PKG-INFO"]
paths = [path for folder in sys.path for name in patterns for path in pathlib.Path(folder).glob(name)]
json.dump([read(path) for path in paths], sys.stdout)
