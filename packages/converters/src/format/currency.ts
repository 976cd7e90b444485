import type { Locale } from '@bindloom/binding-core';
import { memoize } from '@bindloom/binding-core/internal';

// Intl does not tell a region's currency. Most ISO 4217 codes are the region's code and one letter.
const ownCurrencies =
  'AEDAFNALLAMDAOAARSAUDAWGAZNBAMBBDBDTBHDBIFBMDBNDBOBBRLBSDBTNBWPBYNBZDCADCDFCHFCLPCNYCOPCRCCUPCVECZK' +
  'DJFDKKDOPDZDEGPERNETBFJDFKPGBPGELGHSGIPGMDGNFGTQGYDHKDHNLHTGHUFIDRILSINRIQDIRRISKJMDJODJPYKESKGSKHR' +
  'KMFKPWKRWKWDKYDKZTLAKLBPLKRLRDLSLLYDMADMDLMGAMKDMMKMNTMOPMRUMURMVRMWKMXNMYRMZNNADNGNNIONOKNPRNZDOMR' +
  'PABPENPGKPHPPKRPLNPYGQARRONRSDRUBRWFSARSBDSCRSDGSEKSGDSHPSLESOSSRDSSPSTNSYPSZLTHBTJSTMTTNDTOPTRYTTD' +
  'TWDTZSUAHUGXUSDUYUUZSVESVNDVUVWSTYERZARZMWZWG';

// Each is a currency, then the regions that share it.
const sharedCurrencies =
  'EURADATAXBEBGBLCYDEEEESFIFRGFGPGRHRIEITLTLULVMCMEMFMQMTNLPMPTRESISKSMVAXKYT ' +
  'USDASBQECFMGUMHMPPRPWSVTCTLVGVI XOFBFBJCIGWMLNESNTG XAFCFCGCMGAGQTD XCDAGAIDMGDKNLCMSVC XPFNCPFWF ' +
  'XCGCWSX AUDCCCXKINFNRTV NZDCKNUPNTK GBPGGIMJE DKKFOGL CHFLI ILSPS NOKSJ';

const regionalCurrency = /* @__PURE__ */ memoize((culture) => {
  // Not maximized: a language alone does not tell whose money is meant.
  const { region = '?' } = new Intl.Locale(culture);
  const shared = sharedCurrencies.split(' ').find((entry) => entry.slice(3).match(/../g)?.includes(region));
  return shared?.slice(0, 3) ?? ownCurrencies.match(/.../g)?.find((code) => code.startsWith(region));
});

export const currencyOf = (locale: Locale): string | undefined =>
  locale.currency ?? regionalCurrency(locale.culture);

/** The `Intl` options for the format `C`. */
export function currencyStyle(locale: Locale): Intl.NumberFormatOptions {
  const currency = currencyOf(locale);
  if (currency) return { style: 'currency', currency };
  throw new Error(
    `No currency is known for \`${locale.culture}\`. Give mount a \`currency\`, or use a culture such as en-US.`,
  );
}
