// Imported first, and written so that an old Node can read it and get as far as the message.
const [major = 0, minor = 0] = process.versions.node.split('.').map(Number);

if (major < 20 || (major === 20 && minor < 19) || major === 21) {
  console.error(
    `hotdrop: This is Node ${process.versions.node}. Install Node 24, 22, or 20.19 or a later 20.`,
  );
  process.exit(1);
}
