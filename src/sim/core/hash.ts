// Hashes plain data, the same on every machine. Replays store these hashes, so the function must never change.

const bits = new DataView(new ArrayBuffer(8));

/** Two 32-bit multiply-and-rotate lanes. It catches accidents; it is not cryptographic. */
class Hasher {
  high = 0x6a09e667;
  low = 0x3c6ef372;

  word(word: number): void {
    this.high = Math.imul(this.high ^ word, 0x9e3779b1);
    this.high = (this.high << 13) | (this.high >>> 19);
    this.low = (Math.imul(this.low ^ word, 0x85ebca6b) + this.high) | 0;
    this.low ^= this.low >>> 15;
  }

  value(value: unknown): void {
    this.word((typeof value).charCodeAt(0));
    if (typeof value === 'number') {
      // Adding 0 turns -0 into 0, as a trip through JSON would.
      bits.setFloat64(0, value + 0);
      this.word(bits.getInt32(0));
      this.word(bits.getInt32(4));
    } else if (Array.isArray(value)) {
      this.word(value.length);
      for (const item of value) this.value(item);
    } else if (typeof value === 'object' && value !== null) {
      for (const key of Object.keys(value).sort()) {
        this.value(key);
        this.value((value as Record<string, unknown>)[key]);
      }
    } else {
      const text = String(value);
      this.word(text.length);
      for (let i = 0; i < text.length; i++) this.word(text.charCodeAt(i));
    }
  }
}

function digest(data: unknown): Hasher {
  const hasher = new Hasher();
  hasher.value(data);
  hasher.word(hasher.low);
  hasher.word(hasher.high >>> 16);
  return hasher;
}

/** Sixteen hex digits for any plain data, whatever the order of its keys. */
export function hashData(data: unknown): string {
  const { high, low } = digest(data);
  return [high, low].map((lane) => (lane >>> 0).toString(16).padStart(8, '0')).join('');
}

export function hashToUint32(data: unknown): number {
  return digest(data).low >>> 0;
}
