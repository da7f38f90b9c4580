import { webBuild } from '../build.config.ts';

export default { ...webBuild('hotline'), base: '/hotline/' };
