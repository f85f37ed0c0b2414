import type { NextConfig } from 'next';

const config: NextConfig = {
  output: 'export',
  transpilePackages: ['@hotdrop/core'],
  // `npm test` checks the types of the whole package; a first start should not wait for that.
  typescript: { ignoreBuildErrors: true },
  devIndicators: false,
};

export default config;
