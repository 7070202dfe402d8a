import { boot } from './app/boot.tsx';

boot();
