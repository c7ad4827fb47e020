import createNextIntlPlugin from "next-intl/plugin";

const withIntl = createNextIntlPlugin("./lib/platform/i18n/request.ts");

export default withIntl({
  poweredByHeader: false,
  // `npm run typecheck` does this; a start should not wait for it.
  typescript: { ignoreBuildErrors: true },
});
