import type { NextConfig } from 'next';

const config: NextConfig = {
  output: 'export',
  transpilePackages: ['@hotdrop/core'],
  // `npm test` checks the types of the whole package; a first start should not wait for that.
  typescript: { ignoreBuildErrors: true },
  devIndicators: false,
  // CI builds once, and so would write the cache for nothing.
  experimental: { turbopackFileSystemCacheForBuild: !process.env.CI },
};

export default config;
