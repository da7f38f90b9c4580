export const reportingRoutes = {};
