/** Saves what the dashboard serves at this address, under the name that it gives. */
export function download(address: string): void {
  const link = document.createElement('a');
  link.href = address;
  link.download = '';
  link.click();
}
