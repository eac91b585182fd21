/** What `work` gives, or `late` if that takes longer. The work goes on. */
export async function within<T, Late>(milliseconds: number, work: Promise<T>, late: Late): Promise<T | Late> {
  const timeUp = Promise.withResolvers<Late>();
  const timer = setTimeout(timeUp.resolve, milliseconds, late);
  try {
    return await Promise.race([work, timeUp.promise]);
  } finally {
    clearTimeout(timer);
  }
}
