export const rosterRoutes = {};
