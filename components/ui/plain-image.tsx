import type { ComponentProps, ReactNode } from 'react';

/** A picture that one of our routes serves as it is. Next's optimiser would have to fetch it without the visitor's cookies. */
export function PlainImage({ alt, ...rest }: ComponentProps<'img'> & { alt: string }): ReactNode {
  // biome-ignore lint/performance/noImgElement: see above
  return <img alt={alt} {...rest} />;
}
