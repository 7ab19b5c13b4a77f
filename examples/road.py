#!/usr/bin/env python3
"""Lays a road that follows the ground between two points, and says how to undo it.

Usage: VOXELYARD_TOKEN=... examples/road.py WORLD X1 Z1 X2 Z2 [BLOCK]
"""

import http.client
import json
import os
import sys
import time
import urllib.error
import urllib.parse
import urllib.request
import uuid

URL = os.environ.get("VOXELYARD_URL", "http://127.0.0.1:8080").rstrip("/")
ATTEMPTS = 5


def call(path, body=None):
    """Gets a path, or posts a body to it. Every attempt has the same key, so a write happens once."""
    headers = {"Authorization": "Bearer " + os.environ["VOXELYARD_TOKEN"].strip()}
    data = None
    if body is not None:
        data = json.dumps(body).encode()
        headers.update({"Content-Type": "application/json", "Idempotency-Key": str(uuid.uuid4())})
    request = urllib.request.Request(f"{URL}/api/v1{path}", data, headers)
    for attempt in range(1, ATTEMPTS + 1):
        try:
            with urllib.request.urlopen(request, timeout=120) as reply:
                return json.load(reply)
        except urllib.error.HTTPError as refusal:
            if refusal.code not in (429, 502, 503, 504) or attempt == ATTEMPTS:
                is_problem = refusal.headers.get_content_type() == "application/problem+json"
                sys.exit(json.load(refusal)["detail"] if is_problem else f"{URL} answered: {refusal}")
            time.sleep(int(refusal.headers.get("Retry-After", 1)))
        except (OSError, http.client.HTTPException) as failure:
            if attempt == ATTEMPTS:
                sys.exit(f"No answer from {URL}: {failure}")
            time.sleep(1)


def road(x1, z1, x2, z2):
    """The x and z of each cell of a straight road, three cells wide."""
    steps = max(abs(x2 - x1), abs(z2 - z1), 1)
    line = [(round(x1 + (x2 - x1) * step / steps), round(z1 + (z2 - z1) * step / steps)) for step in range(steps + 1)]
    return sorted({(x + dx, z + dz) for x, z in line for dx in (-1, 0, 1) for dz in (-1, 0, 1)})


def main(name, x1, z1, x2, z2, block="base:planks"):
    world = "/worlds/" + urllib.parse.quote(name, safe="")
    cells = road(int(x1), int(z1), int(x2), int(z2))
    xs, zs = zip(*cells)
    west, north, width = min(xs), min(zs), max(xs) - min(xs) + 1
    heights = call(f"{world}/heightmap?from={west},{north}&to={max(xs)},{max(zs)}")["heights"]

    tops = [[x, heights[(z - north) * width + x - west], z] for x, z in cells]
    edits = [{"op": "set", "pos": top, "block": block} for top in tops if top[1] is not None]
    written = call(f"{world}/edits", {"edits": edits})

    print(f"Changed {written['changed']} cells.")
    if written["changed"]:
        print(f"To undo that, post {json.dumps({'revision': written['revision']})} to /api/v1{world}/rollback")


if __name__ == "__main__":
    if len(sys.argv) not in (6, 7) or "VOXELYARD_TOKEN" not in os.environ:
        sys.exit(__doc__)
    main(*sys.argv[1:])
