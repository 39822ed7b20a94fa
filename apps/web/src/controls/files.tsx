import { type ReactNode, useEffect, useEffectEvent, useState } from 'react';
import type { OutputFile } from '../api/client';
import { Icon } from './Icon';

export function chooseFile(accept: string, onFile: (file: File) => void): void {
  const input = Object.assign(document.createElement('input'), { type: 'file', accept });
  input.onchange = () => input.files?.[0] && onFile(input.files[0]);
  input.click();
}

export function download(fileName: string, content: BlobPart, type?: string): void {
  const href = URL.createObjectURL(new Blob([content], { type }));
  Object.assign(document.createElement('a'), { href, download: fileName }).click();
  // The browser may still be asking where to save it.
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

export const downloadOutput = ({ fileName, mediaType, base64 }: OutputFile): void =>
  download(
    fileName,
    Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0)),
    mediaType,
  );

interface Props {
  readonly accept: string;
  readonly button: string;
  readonly children: ReactNode;
  onFile(file: File): void;
}

/** Takes a file that is dropped anywhere on the page, so a screen has one at most. */
export function DropZone({ accept, button, onFile, children }: Props) {
  const [over, setOver] = useState(false);
  const onDrag = useEffectEvent(({ type, dataTransfer }: DragEvent) => {
    setOver(type === 'dragover');
    const file = type === 'drop' && dataTransfer?.files[0];
    if (file) onFile(file);
  });
  useEffect(() => {
    const listening = new AbortController();
    for (const type of ['dragover', 'dragleave', 'drop'] as const)
      addEventListener(type, onDrag, { signal: listening.signal });
    return () => listening.abort();
  }, []);
  return (
    <div className={over ? 'drop-zone receiving' : 'drop-zone'}>
      <Icon name="upload" />
      <div>{children}</div>
      <button type="button" onClick={() => chooseFile(accept, onFile)}>
        {button}
      </button>
    </div>
  );
}
