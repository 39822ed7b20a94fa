import { refusal } from '@charline/input';
import { Field, InputType, ObjectType } from '@nestjs/graphql';

@InputType({ description: 'The content of a file: give base64 or text. The API never reads a path.' })
export class FileInput {
  @Field(() => String, { nullable: true, description: 'What messages call the file.' })
  name?: string | null;

  @Field(() => String, { nullable: true, description: 'Its bytes.' })
  base64?: string | null;

  @Field(() => String, { nullable: true, description: 'Its text, where it is a text file.' })
  text?: string | null;
}

export function bytesOf({ name, base64, text }: FileInput): Buffer {
  const place = { file: name ?? undefined };
  if (typeof text === 'string' && typeof base64 !== 'string') return Buffer.from(text);
  if (typeof base64 !== 'string' || typeof text === 'string')
    throw refusal('Give the content of the file as base64 or as text, one of the two.', place);
  // Node would skip the other characters, and hand on a different file.
  if (/[^\w+/=\s-]|=\s*[^=\s]/.test(base64)) throw refusal('The content of the file is not base64.', place);
  return Buffer.from(base64, 'base64');
}

/** A file that a library wrote. */
export interface WrittenFile {
  readonly bytes: Uint8Array;
  readonly mediaType: string;
  readonly fileName: string;
}

@ObjectType('File', { description: 'A file to save.' })
export class OutputFile {
  @Field(() => String)
  readonly fileName: string;

  @Field(() => String)
  readonly mediaType: string;

  private readonly bytes: Buffer;

  constructor({ bytes, mediaType, fileName }: WrittenFile) {
    this.bytes = Buffer.from(bytes);
    this.mediaType = mediaType;
    this.fileName = fileName;
  }

  @Field(() => String, { description: 'Its bytes.' })
  get base64(): string {
    return this.bytes.toString('base64');
  }

  @Field(() => String, { nullable: true, description: 'Its text; null for PDF, DOCX and XLSX.' })
  get text(): string | undefined {
    return /^(text\/|application\/json)/.test(this.mediaType) ? this.bytes.toString() : undefined;
  }
}

const MEDIA_TYPES = {
  json: 'application/json',
  csv: 'text/csv; charset=utf-8',
  xlsx: 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet',
} as const;

export const dataFile = (name: string, format: keyof typeof MEDIA_TYPES, bytes: Uint8Array): OutputFile =>
  new OutputFile({ bytes, mediaType: MEDIA_TYPES[format], fileName: `${name}.${format}` });
