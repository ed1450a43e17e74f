// What the first release's pages and routes imported, and what its manual named. Each must stay where it is.
export type { Leaving } from "@/components/account/leaving";
export type { LinkedAccounts } from "@/components/account/linked-accounts";
export type { Passkeys } from "@/components/account/passkeys";
export type { Password } from "@/components/account/password";
export type { EmailAddress, Profile } from "@/components/account/profile";
export type { Sessions } from "@/components/account/sessions";
export type { TwoFactor } from "@/components/account/two-factor";
export type { AdminDialog } from "@/components/admin/admin-dialog";
export type { Ask } from "@/components/admin/ask";
export type { AccessReasons, CustomerActions, Timeline } from "@/components/admin/customer";
export type { DataTable, Status } from "@/components/admin/data-table";
export type { Impersonating } from "@/components/admin/impersonating";
export type { ListAction } from "@/components/admin/list-actions";
export type { CurrencyOverview } from "@/components/admin/overview";
export type { Earnings } from "@/components/affiliates/earnings";
export type { Join } from "@/components/affiliates/join";
export type { Assistant } from "@/components/ai/assistant";
export type { Images } from "@/components/ai/images";
export type { AuthCard } from "@/components/auth/auth-card";
export type {
  ForgotPasswordForm,
  LoginForm,
  MagicLinkForm,
  RegisterForm,
  ResetPasswordForm,
  TwoFactorForm,
} from "@/components/auth/forms";
export type { OtherWays } from "@/components/auth/other-ways";
export type { ReturnedError } from "@/components/auth/returned-error";
export type { VerifyEmail } from "@/components/auth/verify-email";
export type { NoSeatAlert, PastDueAlert, RefreshFailedAlert } from "@/components/billing/billing-alerts";
export type { BillingProvider } from "@/components/billing/billing-provider";
export type { RequestedChange } from "@/components/billing/change-dialog";
export type { CurrentPlan } from "@/components/billing/current-plan";
export type { FeatureGate } from "@/components/billing/feature-gate";
export type { LimitPrompt } from "@/components/billing/limit-prompt";
export type { BillingNotSetUp } from "@/components/billing/not-set-up";
export type { PaymentHistory } from "@/components/billing/payment-history";
export type { PlanPicker } from "@/components/billing/plan-picker";
export type { Licences, Purchases } from "@/components/billing/purchases";
export type { UpgradePrompt } from "@/components/billing/upgrade-prompt";
export type { useBilling } from "@/components/billing/use-billing";
export type { CheckoutResult } from "@/components/checkout/checkout-result";
export type { OrderForm } from "@/components/checkout/order-form";
export type { StartCheckout } from "@/components/checkout/start-checkout";
export type { Article, Dateline, Entries, PostList } from "@/components/content/article";
export type { ContactForm } from "@/components/content/contact-form";
export type { DocsProvider } from "@/components/content/docs-provider";
export type { JsonLd } from "@/components/content/json-ld";
export type { ContentLink, Prose } from "@/components/content/prose";
export type { Credits } from "@/components/credits/credits";
export type { Dashboard } from "@/components/dashboard/dashboard";
export type { ApiKeys } from "@/components/developers/api-keys";
export type { Usage } from "@/components/developers/usage";
export type { Field } from "@/components/form/field";
export type { SelectField } from "@/components/form/select-field";
export type { CallToAction } from "@/components/marketing/call-to-action";
export type { Faq } from "@/components/marketing/faq";
export type { Features } from "@/components/marketing/features";
export type { Hero } from "@/components/marketing/hero";
export type { HowItWorks } from "@/components/marketing/how-it-works";
export type { Newsletter, NewsletterForm } from "@/components/marketing/newsletter";
export type { PlanComparison, Pricing } from "@/components/marketing/pricing";
export type { SiteFooter } from "@/components/marketing/site-footer";
export type { SiteHeader } from "@/components/marketing/site-header";
export type { Projects } from "@/components/projects/projects";
export type { AppShell } from "@/components/shell/app-shell";
export type { adminLinks, sidebarLinks, toAdmin } from "@/components/shell/navigation";
export type { PageHeader } from "@/components/shell/page-header";
export type { Section } from "@/components/shell/section";
export type { SettingsNav } from "@/components/shell/settings-nav";
export type { ClientMessages } from "@/components/site/client-messages";
export type { Document } from "@/components/site/document";
export type { ErrorNotice, ErrorProps, ErrorTextProvider } from "@/components/site/error-notice";
export type { FocusedLayout } from "@/components/site/focused-layout";
export type { Link } from "@/components/site/link";
export type { Notice } from "@/components/site/notice";
export type { Preferences } from "@/components/site/preferences";
export type { SkipLink } from "@/components/site/skip-link";
export type { Tags } from "@/components/site/tags";
export type { CreateTeam } from "@/components/team/create-team";
export type { Invitation } from "@/components/team/invitation";
export type { Invitations } from "@/components/team/invitations";
export type { Members } from "@/components/team/members";
export type { Seats } from "@/components/team/seats";
export type { TeamSettings } from "@/components/team/team-settings";
export type { Alert } from "@/components/ui/alert";
export type { Button } from "@/components/ui/button";
export type { Skeleton } from "@/components/ui/skeleton";
export type { Spinner } from "@/components/ui/spinner";
export type { ai } from "@/config/ai";
export type { findPrice, listPlans, listPrices, meterSlugs } from "@/config/catalog";
export type { LandingBlock } from "@/config/define-site";
export type { env, readSetting } from "@/config/env";
export type { log } from "@/config/log";
export type { currencyExponent } from "@/config/money";
export type { Locale, locales, site } from "@/config/site";
export type { db, transaction } from "@/db";
export type { exportUser } from "@/lib/account/export";
export type { securityOf } from "@/lib/account/security";
export type { assignEventAction, retryEventAction } from "@/lib/actions/admin";
export type { emailAddress } from "@/lib/actions/fields";
export type { createProjectAction } from "@/lib/actions/projects";
export type { findCustomer, timelineOf } from "@/lib/admin/customers";
export type { listAsCsv } from "@/lib/admin/export";
export type { isListName, lists } from "@/lib/admin/lists";
export type { statementOf } from "@/lib/affiliates/earnings";
export type { CODE_PATTERN, findAffiliate } from "@/lib/affiliates/referrals";
export type { chat, chatSchema } from "@/lib/ai/chat";
export type { CHAT } from "@/lib/ai/limits";
export type { allowedChats } from "@/lib/alerts/channels";
export type { answerQuestion } from "@/lib/alerts/questions";
export type { listApiKeys } from "@/lib/api-keys";
export type { getAuth } from "@/lib/auth";
export type { authRoute } from "@/lib/auth/route";
export type { socialProviderNames } from "@/lib/auth/social";
export type { authClient } from "@/lib/auth-client";
export type { billingIn } from "@/lib/billing";
export type {
  adjust,
  adjustSchema,
  cancel,
  cancelSchema,
  checkout,
  checkoutSchema,
  portal,
  portalSchema,
  preview,
} from "@/lib/billing-requests";
export type { Collection, docsTree, Entry, listEntries, listTags } from "@/lib/content";
export type { compile } from "@/lib/content/compile";
export type { searchDocs } from "@/lib/content/search";
export type { DISCOUNT_COOKIE, REFERRAL_COOKIE } from "@/lib/cookies";
export type { toCsv } from "@/lib/csv";
export type { AccessError, AppError, toPublicError } from "@/lib/errors";
export type {
  missing,
  requireCredits,
  requireFeature,
  requirePurchase,
  requireSeat,
  requireSubscription,
  requireTier,
} from "@/lib/guards";
export type { databaseIsUp } from "@/lib/health";
export type { hooks } from "@/lib/hooks";
export type { defineHook } from "@/lib/hooks/define";
export type { API_RATE, apiRoute } from "@/lib/http/api-route";
export type { clientAddress } from "@/lib/http/client-address";
export type { download } from "@/lib/http/download";
export type { licenceRoute, licenceSchema } from "@/lib/http/licence-route";
export type { adminRoute, publicRoute, readForm, readJson, userRoute } from "@/lib/http/route";
export type { traced } from "@/lib/http/traced";
export type { ConfigTranslator } from "@/lib/i18n/config-text";
export type { localePath, splitLocale } from "@/lib/i18n/locale-path";
export type { loadMessages, Messages } from "@/lib/i18n/messages";
export type { pageUrl } from "@/lib/i18n/page-url";
export type { knownLocale, translatorFor } from "@/lib/i18n/translator";
export type { runJobsAfterResponse } from "@/lib/jobs/after-response";
export type { handlers } from "@/lib/jobs/handlers";
export type { runScheduledWork } from "@/lib/jobs/scheduled";
export type { enqueueJob, Jobs } from "@/lib/jobs/types";
export type { askToSubscribe, confirmReader, findReader, unsubscribe } from "@/lib/newsletter";
export type { createProject, deleteProject, listProjects, renameProject } from "@/lib/projects";
export type { countRequest, limitUser, requireRate } from "@/lib/rate-limit";
export type { actionClient, adminActionClient, userActionClient } from "@/lib/safe-action";
export type { REQUEST_PATH_HEADER, safeRedirect, withNext } from "@/lib/safe-redirect";
export type { contentSecurityPolicy } from "@/lib/security-headers";
export type { blogFeed } from "@/lib/seo/feed";
export type { languagesOf, pageMetadata } from "@/lib/seo/metadata";
export type { imagePath, PublicPage, publicPages, publicUrl } from "@/lib/seo/pages";
export type { shareImage } from "@/lib/seo/share-image";
export type { articleData, productData } from "@/lib/seo/structured-data";
export type { getBillingState, getViewer, isAdmin, Viewer } from "@/lib/session";
export type { landingBlocks } from "@/lib/site-links";
export type { track } from "@/lib/tags/track";
export type { findOpenInvitation, listInvitations, listMembers, teamsOf } from "@/lib/teams";
export type {
  activateLicence,
  BillingError,
  billingFor,
  browserSettings,
  deactivateLicence,
  defaultProvider,
  equalsAny,
  explainAccess,
  findEvent,
  getOverview,
  hasLiveDiscounts,
  modeOf,
  receiveWebhook,
  sellingProviders,
  validateLicence,
  variablesOf,
} from "@/payment";
