// Before any of the app is loaded, so that it is measured as it runs in production.
process.env.NODE_ENV = "production";
