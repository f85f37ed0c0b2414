import type { ContentDocument } from '../../content/document';

export type ExportOptions = {
  /** What one of ESX's weight units is. */
  gramsPerUnit?: number;
};

/** `name` is a path with `/`. Text is stored as UTF-8. */
export type ExportedFile = { name: string; content: string | Uint8Array };

/** An uploaded image, to be stored in the format that its name ends in. */
export type ExportedImage = { name: string; hash: string };

/** `warnings` say what the format had to leave out or change. */
export type Exported = { files: ExportedFile[]; images?: ExportedImage[]; warnings: string[] };

export interface ExportFormat {
  /** What `hotdrop export --format` takes. */
  id: string;
  label: string;
  description: string;
  /** Absent for a format that holds every kind. */
  kind?: string;
  /** The documents are valid, at least one, of its kind, and sorted by kind and key. */
  write(documents: ContentDocument[], options: ExportOptions): Exported | Promise<Exported>;
}
