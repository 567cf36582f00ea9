/// <reference path="./woff2.d.ts" />
import serif from "@fontsource-variable/fraunces/files/fraunces-latin-wght-normal.woff2";
import sans from "@fontsource-variable/inter/files/inter-latin-wght-normal.woff2";

/** The files of styles/fonts.css that every page needs. */
export const PRELOADED_FONTS = [sans, serif];
