// PDF.js, which reads the reports back, counts on built-ins that came after Node 20.

type Next = Iterable<unknown>;
type Callback = (item: unknown) => unknown;

if (!('Iterator' in globalThis)) {
  const prototype = Object.getPrototypeOf(Object.getPrototypeOf([].values()));
  for (const name of ['map', 'filter', 'some', 'every', 'find', 'forEach', 'toArray'] as const) {
    Object.defineProperty(prototype, name, {
      value(this: Next, callback: Callback) {
        if (name === 'toArray') return [...this];
        const result = ([...this][name] as (callback: Callback) => unknown)(callback);
        return name === 'map' || name === 'filter' ? (result as unknown[]).values() : result;
      },
    });
  }
  Object.assign(globalThis, { Iterator: { prototype } });
}

if (!('transferToFixedLength' in ArrayBuffer.prototype)) {
  Object.defineProperty(ArrayBuffer.prototype, 'transferToFixedLength', {
    value(this: ArrayBuffer, length = this.byteLength) {
      const copy = new Uint8Array(length);
      copy.set(new Uint8Array(this, 0, Math.min(length, this.byteLength)));
      return copy.buffer;
    },
  });
}
