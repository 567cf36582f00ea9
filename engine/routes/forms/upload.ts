// Reads a form that may have files. Those past the limit are let go by, so that the text after them still arrives.
import { Readable } from "node:stream";
import { pipeline } from "node:stream/promises";
import { Busboy } from "@fastify/busboy";
import { LIMITS } from "../../model/limits";

export interface Upload {
  fields: FormData;
  /** The name of the file that took the form past its limit. */
  tooLarge?: string;
}

const MOST_PARTS = 1000;

export async function readUpload({ body, headers }: Request): Promise<Upload | "tooLarge" | "malformed"> {
  const upload: Upload = { fields: new FormData() };
  const bytes = { all: 0, text: 0, files: 0 };
  async function* chunks(): AsyncGenerator<Uint8Array> {
    // Cancelling a request's body would close the socket before the refusal is sent.
    const reader = body?.getReader();
    for (let part = await reader?.read(); part && !part.done; part = await reader?.read()) {
      bytes.all += part.value.length;
      if (bytes.all > LIMITS.skippedBytes) throw new RangeError();
      yield part.value;
    }
  }

  try {
    const parser = new Busboy({
      headers: { "content-type": headers.get("content-type") ?? "" },
      limits: { fieldSize: LIMITS.formBytes + 1, fieldNameSize: 1000, fields: MOST_PARTS, parts: MOST_PARTS },
    });
    parser.on("field", (name = "", value) => {
      bytes.text += Buffer.byteLength(name + value);
      if (bytes.text <= LIMITS.formBytes) upload.fields.append(name, value);
    });
    parser.on("file", (name, file, filename, _encoding, type) => {
      const parts: Buffer<ArrayBuffer>[] = [];
      file.on("error", (error) => parser.destroy(error));
      file.on("data", (part: Buffer<ArrayBuffer>) => {
        bytes.files += part.length;
        if (bytes.files > LIMITS.uploadBytes) upload.tooLarge ??= filename || name;
        else parts.push(part);
      });
      file.on("end", () => upload.tooLarge || upload.fields.append(name, new File(parts, filename ?? "", { type })));
    });
    await pipeline(Readable.from(chunks()), parser);
  } catch (error) {
    if (!(error instanceof RangeError)) return "malformed";
    if (!upload.tooLarge) return "tooLarge";
  }
  return bytes.text > LIMITS.formBytes ? "tooLarge" : upload;
}
