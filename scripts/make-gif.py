"""Joins screenshots into a looping GIF: make-gif.py OUT.gif FRAME_MS FRAME.png..."""

import sys

from PIL import Image

WIDTH_PX = 900
# More would make the file larger than a README should load, and far fewer show as bands round the hand.
COLOUR_COUNT = 191


def scaled(path: str) -> Image.Image:
    image = Image.open(path).convert("RGB")
    return image.resize((WIDTH_PX, round(image.height * WIDTH_PX / image.width)), Image.Resampling.HAMMING)


def main(out: str, frame_ms: str, *paths: str) -> None:
    frames = [scaled(path) for path in paths]
    # With one palette and no dithering, what stands still is the same in every frame, and is stored once.
    sheet = Image.new("RGB", (WIDTH_PX, frames[0].height * len(frames)))
    for index, frame in enumerate(frames):
        sheet.paste(frame, (0, index * frame.height))
    sheet = sheet.quantize(COLOUR_COUNT, Image.Quantize.MEDIANCUT, dither=Image.Dither.NONE)
    height = frames[0].height
    first, *others = (sheet.crop((0, top, WIDTH_PX, top + height)) for top in range(0, sheet.height, height))
    first.save(out, save_all=True, append_images=others, duration=int(frame_ms), loop=0, optimize=True)


if __name__ == "__main__":
    main(*sys.argv[1:])
