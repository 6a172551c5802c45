package org.masthead.content.site;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.time.format.FormatStyle;
import java.time.format.TextStyle;
import java.util.Locale;
import java.util.Optional;
import org.masthead.content.core.Target;
import org.masthead.content.types.Field;
import org.masthead.content.types.RichText;
import org.masthead.platform.pages.DataTree;

/** Writes a single value as the attributes and text of the element that is open. */
record ScalarXml(View view, DataTree tree, Links links) {

    void content(Field field, JsonNode value) {
        String text = value.isNumber() ? value.decimalValue().toPlainString() : value.asText();
        switch (field.kind()) {
            case RICH_TEXT -> tree.text(new LinkedText(links).resolve(text));
            case DATE -> date(text);
            case TIME -> time(text);
            case PAGE, LINK -> href(text).ifPresent(tree::text);
            default -> tree.text(field.markup() ? RichText.escape(text).replace("\n", "<br>") : text);
        }
    }

    Optional<String> href(String stored) {
        return Target.parse(stored).map(links::href).orElseGet(() -> Optional.of(stored));
    }

    private void date(String text) {
        LocalDate date = LocalDate.parse(text);
        Locale locale = locale();
        tree.attribute("year", date.getYear())
                .attribute("month", date.getMonthValue())
                .attribute("day", date.getDayOfMonth())
                .attribute("monthName", date.getMonth().getDisplayName(TextStyle.FULL, locale))
                .attribute(
                        "date",
                        DateTimeFormatter.ofLocalizedDate(FormatStyle.SHORT)
                                .withLocale(locale)
                                .format(date))
                .attribute(
                        "longDate",
                        DateTimeFormatter.ofLocalizedDate(FormatStyle.LONG)
                                .withLocale(locale)
                                .format(date))
                .text(text);
    }

    private void time(String text) {
        LocalTime time = LocalTime.parse(text);
        tree.attribute("hour", time.getHour())
                .attribute("minute", time.getMinute())
                .attribute(
                        "time",
                        DateTimeFormatter.ofLocalizedTime(FormatStyle.SHORT)
                                .withLocale(locale())
                                .format(time))
                .text(text);
    }

    /** Plain "en" puts the day first, as most of the world does; "en-US" puts the month first. */
    private Locale locale() {
        return view.language().equals("en") ? Locale.UK : Locale.forLanguageTag(view.language());
    }
}
