import { useMutation } from '@tanstack/react-query';
import { ImageUp, LoaderCircle, X } from 'lucide-react';
import { IconButton } from '../../ui/button';
import { DropArea } from '../../ui/drop-area';
import { api } from '../api/client';
import { readBase64 } from '../api/read-base64';
import { useField } from '../forms/use-field';
import { useForbidden } from '../session/member';
import { ItemImage } from './item-image';

export function ImageField({ name = 'imageHash' }: { name?: string }) {
  const { value: imageHash, set, text } = useField<string>({ name });
  const upload = useMutation({
    mutationFn: async (file: File) =>
      api.content.uploadImage.mutate({ base64: await readBase64(file) }),
    onSuccess: ({ hash }) => set(hash),
  });
  const forbidden = useForbidden('content.edit');
  const error = upload.error?.message ?? text.error;
  const picture = imageHash ? <ItemImage item={{ imageHash }} size={48} /> : <ImageUp />;

  return (
    <div className="relative grid content-start gap-1.5">
      <DropArea
        label="Upload an image"
        multiple={false}
        disabled={Boolean(forbidden)}
        className="p-3"
        onFiles={([file]) => file && upload.mutate(file)}
      >
        <span className="grid size-14 shrink-0 place-items-center rounded-lg bg-subtle text-muted">
          {upload.isPending ? <LoaderCircle className="animate-spin" /> : picture}
        </span>
        <span>
          <span className="block font-medium">
            {imageHash ? 'Replace the image' : 'Upload an image'}
          </span>
          <span className="text-muted text-xs">Drop a PNG, JPEG, WebP or GIF.</span>
        </span>
      </DropArea>
      {imageHash && (
        <IconButton
          icon={X}
          label="Remove the image"
          className="absolute top-1 right-1 size-6"
          onClick={() => set(undefined)}
        />
      )}
      {error && (
        <p role="alert" className="text-danger text-xs">
          {error}
        </p>
      )}
    </div>
  );
}
