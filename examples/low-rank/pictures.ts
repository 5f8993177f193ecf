/** The sources of pixels: a file, or a drawing. */

/** The longest side, at which an SVD still takes about a second or less. */
const LONGEST = 512;
/** No side is scaled down below this, so that a long strip keeps its detail. */
const SHORTEST = 64;

/** The pixels of an image file, scaled down if it is large. */
export async function readPicture(file: File) {
  const bitmap = await createImageBitmap(file).catch(() => {
    throw new Error(`${file.name} is not an image that this page can read. Try a PNG, JPEG, WebP or GIF file.`);
  });
  const scale = Math.min(1, LONGEST / Math.max(bitmap.width, bitmap.height));
  const [width, height] = [bitmap.width, bitmap.height].map((side) =>
    Math.max(Math.min(side, SHORTEST), Math.round(scale * side)),
  );
  const pen = new OffscreenCanvas(width, height).getContext('2d', { willReadFrequently: true })!;
  pen.imageSmoothingQuality = 'high';
  pen.drawImage(bitmap, 0, 0, width, height);
  bitmap.close();
  pen.fillStyle = isLight(pen.getImageData(0, 0, width, height)) ? '#333' : 'white';
  pen.globalCompositeOperation = 'destination-over';
  pen.fillRect(0, 0, width, height);
  return pen.getImageData(0, 0, width, height);
}

/** Whether what is not transparent would be hard to see on white. */
function isLight({ data }: ImageData) {
  let excess = 0;
  for (let i = 0; i < data.length; i += 4) {
    excess += data[i + 3] * (0.2 * data[i] + 0.7 * data[i + 1] + 0.1 * data[i + 2] - 180);
  }
  return excess > 0;
}

/** A sunset. Its level bands need few singular values, and its curves and letters many. */
export function drawPicture() {
  const [width, height] = [LONGEST, 0.75 * LONGEST];
  const pen = new OffscreenCanvas(width, height).getContext('2d')!;
  const sky = pen.createLinearGradient(0, 0, 0, height);
  ['#1d2b64', '#c8558a', '#ffb36b', '#ffe9b0'].forEach((colour, i) => sky.addColorStop(i / 3, colour));
  pen.fillStyle = sky;
  pen.fillRect(0, 0, width, height);

  pen.fillStyle = '#fff3c4';
  pen.arc(360, 200, 56, 0, 2 * Math.PI);
  pen.fill();

  ['#8a4a86', '#523670', '#231f47'].forEach((colour, ridge) => {
    pen.fillStyle = colour;
    pen.beginPath();
    pen.moveTo(0, height);
    for (let x = 0; x <= width; x++) {
      pen.lineTo(x, 245 + 45 * ridge + 24 * Math.sin(x / 61 + 2 * ridge) + 8 * Math.sin(x / 17 + ridge));
    }
    pen.lineTo(width, height);
    pen.fill();
  });

  pen.fillStyle = 'white';
  pen.font = 'italic 56px serif';
  pen.fillText('A = U S V*', 36, 96);
  return pen.getImageData(0, 0, width, height);
}
