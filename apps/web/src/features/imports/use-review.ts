import { useMutation } from '@tanstack/react-query';
import { useRef, useState } from 'react';
import { api, type Inputs, type Outputs } from '../api/client';
import { uploadFiles } from './upload';

export type ReadOptions = NonNullable<Inputs['imports']['preview']['options']>;
export type Preview = Outputs['imports']['preview'] & { id: string; options: ReadOptions };

/** From choosing files to their preview, which follows each change of the options. */
export function useReview() {
  const [files, setFiles] = useState<File[]>([]);
  const [options, setOptions] = useState<ReadOptions>({});
  const [uploadedShare, setUploadedShare] = useState(0);
  const [preview, setPreview] = useState<Preview>();
  const sending = useRef<AbortController>(null);

  const previewing = useMutation({
    mutationFn: async (request: { id: string; options: ReadOptions }) => ({
      ...(await api.imports.preview.mutate(request)),
      ...request,
    }),
  });
  const uploading = useMutation({
    mutationFn: (chosen: File[]) => {
      sending.current = new AbortController();
      return uploadFiles(chosen, sending.current.signal, setUploadedShare);
    },
  });
  const id = uploading.data;

  function review(uploadId: string, wanted: ReadOptions) {
    previewing.mutate({ id: uploadId, options: wanted }, { onSuccess: setPreview });
  }

  function choose(chosen: File[], wanted: ReadOptions = {}) {
    sending.current?.abort();
    if (id && previewing.isPending) api.imports.cancel.mutate({ id }).catch(() => {});
    previewing.reset();
    uploading.reset();
    setFiles(chosen);
    setOptions(wanted);
    setPreview(undefined);
    setUploadedShare(0);
    if (chosen.length > 0) uploading.mutate(chosen, { onSuccess: (next) => review(next, wanted) });
  }

  function change(part: ReadOptions) {
    const wanted = { ...options, ...part };
    setOptions(wanted);
    if (id) review(id, wanted);
  }

  return {
    id,
    options,
    /** The last one stays on show while the next is worked out. */
    preview,
    hasFiles: files.length > 0,
    uploadedShare: uploading.isPending ? uploadedShare : undefined,
    isReading: previewing.isPending,
    error: uploading.error ?? previewing.error,
    choose,
    change,
    again: () => choose(files, options),
  };
}
