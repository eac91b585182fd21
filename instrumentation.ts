// Next looks for this file here, and calls it once in each process. Our own launcher sets SHEETWRIGHT_ROOT.
export async function register(): Promise<void> {
  if (process.env.NEXT_RUNTIME === 'nodejs' && !process.env.SHEETWRIGHT_ROOT) {
    const { hostServerless } = await import('@/lib/server/pipeline/serverless/host-serverless');
    await hostServerless();
  }
}
