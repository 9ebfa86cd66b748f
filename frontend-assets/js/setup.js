// Offers the browser's time zone while the portal has none.
const zones = document.querySelector('select[name="timeZone"]');
const own = Intl.DateTimeFormat().resolvedOptions().timeZone;
if (zones instanceof HTMLSelectElement && !zones.value && own) {
  if (!Array.from(zones.options).some((option) => option.value === own)) {
    zones.add(new Option(own, own));
  }
  zones.value = own;
}
