import { type ReactNode, useCallback, useState } from "react";

interface PictureProps {
  id: string;
  blob: Blob;
  alt: string;
  className: string;
}

function BlobImage({ blob: latest, alt, className }: PictureProps): ReactNode {
  // Each read of the database gives a new Blob of the same bytes, and loading it anew would blink.
  const [blob] = useState(latest);
  const show = useCallback(
    (image: HTMLImageElement) => {
      const url = URL.createObjectURL(blob);
      image.src = url;
      return () => URL.revokeObjectURL(url);
    },
    [blob],
  );
  return <img ref={show} alt={alt} className={className} />;
}

/** A photo from the device's own database. No request is made, so no cache ever sees it. */
export function Picture(props: PictureProps): ReactNode {
  return <BlobImage key={props.id} {...props} />;
}
