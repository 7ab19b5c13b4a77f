package dev.voxelyard.service.settings;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A replica's {@code host:port}. An IPv6 host stands in brackets. */
public record Endpoint(String host, int port) {
    static final int LAST_PORT = 65_535;

    private static final Pattern FORM =
            Pattern.compile("([a-z0-9](?:[a-z0-9.-]*[a-z0-9])?|\\[[0-9a-f:.]+]):([1-9][0-9]{0,4})");
    private static final Pattern ONE_INTERFACE = Pattern.compile("localhost|[0-9.]+|\\[.*");

    /** Empty for a text of another form. */
    public static Optional<Endpoint> parse(String text) {
        Matcher parts = FORM.matcher(text.strip().toLowerCase(Locale.ROOT));
        return parts.matches() && Integer.parseInt(parts.group(2)) <= LAST_PORT
                ? Optional.of(new Endpoint(parts.group(1), Integer.parseInt(parts.group(2))))
                : Optional.empty();
    }

    /** Where to listen. A pod's name may not resolve yet when it starts, so a name stands for all interfaces. */
    public String bindHost() {
        return ONE_INTERFACE.matcher(host).matches() ? host : "0.0.0.0";
    }

    @Override
    public String toString() {
        return host + ":" + port;
    }
}
