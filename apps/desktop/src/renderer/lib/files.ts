/** A file with its path inside the folder that was dropped or chosen. */
export interface PickedFile {
  readonly name: string;
  readonly blob: Blob | HostBlob;
}

/** Bytes that stay on disk until the desktop's main process is asked for them. */
export interface HostBlob {
  readonly size: number;
  slice(start: number, end: number): HostBlob;
  base64(): Promise<string>;
}

export function toBase64(blob: Blob | HostBlob): Promise<string> {
  if ('base64' in blob) return blob.base64();
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () =>
      resolve(
        blob.size === 0
          ? ''
          : (reader.result as string).slice((reader.result as string).indexOf('base64,') + 7),
      );
    reader.onerror = () => reject(reader.error);
    reader.readAsDataURL(blob);
  });
}

export function fromBase64(base64: string): Uint8Array<ArrayBuffer> {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let index = 0; index < text.length; index++) bytes[index] = text.charCodeAt(index);
  return bytes;
}

/** Empty if the user cancels. */
export function pickFiles({ folder = false, multiple = true, accept = '' } = {}): Promise<PickedFile[]> {
  const input = Object.assign(document.createElement('input'), {
    type: 'file',
    multiple,
    accept,
    webkitdirectory: folder,
  });
  return new Promise((resolve) => {
    input.onchange = input.oncancel = () =>
      resolve([...input.files!].map((file) => ({ name: file.webkitRelativePath || file.name, blob: file })));
    input.click();
  });
}
