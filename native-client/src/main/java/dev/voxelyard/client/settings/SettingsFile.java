package dev.voxelyard.client.settings;

import dev.voxelyard.engine.audio.SoundChannel;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.TokenStreamLocation;
import tools.jackson.databind.JsonNode;
import tools.jackson.dataformat.toml.TomlMapper;

/** Reads {@code settings.toml}. The defaults are the resource of that name, which is also what a first start writes. */
public final class SettingsFile {
    private static final String NAME = "settings.toml";
    private static final int MOST_BYTES = 1 << 20;

    private final Path file;
    private final JsonNode defaults;
    private final JsonNode given;

    private SettingsFile(Path file, String text) {
        this.file = file;
        this.defaults = parse(template());
        this.given = parse(text);
    }

    /** Where a system keeps a user's settings. */
    public static Path usualPlace(String system, Path home, UnaryOperator<@Nullable String> environment) {
        if (system.startsWith("Mac")) {
            return home.resolve("Library/Application Support/Voxelyard").resolve(NAME);
        }
        boolean windows = system.startsWith("Windows");
        String chosen = environment.apply(windows ? "APPDATA" : "XDG_CONFIG_HOME");
        Path folder = chosen == null || chosen.isBlank()
                ? home.resolve(windows ? "AppData/Roaming" : ".config")
                : Path.of(chosen);
        return folder.resolve(windows ? "Voxelyard" : "voxelyard").resolve(NAME);
    }

    /**
     * Reads the file, or writes it if there is none.
     *
     * @param warnings told of what does not stop the client: a key that is no setting, or a file that cannot be made
     * @throws SettingsException if the file cannot be read, or holds a bad value
     */
    public static Settings load(Path file, Consumer<String> warnings) {
        SettingsFile reader = new SettingsFile(file, Files.exists(file) ? read(file) : create(file, warnings));
        reader.checkNames(warnings);
        return new Settings(reader.graphics(), reader.mouse(), reader.audio(), reader.keys());
    }

    private static String read(Path file) {
        try {
            if (Files.size(file) > MOST_BYTES) {
                throw new SettingsException(file, "it is larger than 1 MiB");
            }
            // Editors on Windows may begin the file with a byte order mark.
            return Files.readString(file).replaceFirst("^\uFEFF", "");
        } catch (CharacterCodingException failure) {
            throw new SettingsException(file, "it is not UTF-8");
        } catch (IOException failure) {
            throw new SettingsException(file, "it cannot be read (" + failure + ")");
        }
    }

    private static String create(Path file, Consumer<String> warnings) {
        try {
            Files.createDirectories(file.toAbsolutePath().getParent());
            Files.writeString(file, template(), StandardOpenOption.CREATE_NEW);
        } catch (IOException failure) {
            warnings.accept(file + ": it cannot be written (" + failure + "), so the defaults apply");
        }
        return "";
    }

    private static String template() {
        try (InputStream in = Objects.requireNonNull(SettingsFile.class.getResourceAsStream(NAME))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private JsonNode parse(String text) {
        try {
            return TomlMapper.shared().readTree(text);
        } catch (JacksonException failure) {
            TokenStreamLocation place = failure.getLocation();
            String line = place == null || place.getLineNr() < 1 ? "" : "line " + place.getLineNr() + ": ";
            throw new SettingsException(file, line + "this is not TOML (" + failure.getOriginalMessage() + ")");
        }
    }

    private void checkNames(Consumer<String> warnings) {
        for (String table : given.propertyNames()) {
            if (!defaults.has(table)) {
                warnings.accept(file + ": " + table + " is no setting, and is ignored");
            } else if (!given.get(table).isObject()) {
                throw new SettingsException(file, table + " must be a table, written as [" + table + "]");
            } else {
                given.get(table).propertyNames().stream()
                        .filter(key -> !defaults.get(table).has(key))
                        .forEach(key ->
                                warnings.accept(file + ": " + table + "." + key + " is no setting, and is ignored"));
            }
        }
    }

    private Settings.Graphics graphics() {
        return new Settings.Graphics(
                whole("graphics.view-distance", Settings.LEAST_VIEW_DISTANCE, Settings.GREATEST_VIEW_DISTANCE),
                flag("graphics.dense-render"),
                flag("graphics.shadows"),
                flag("graphics.motion"),
                flag("graphics.smooth-edges"),
                number("graphics.field-of-view", 30, 120),
                flag("graphics.vsync"));
    }

    private Settings.Mouse mouse() {
        return new Settings.Mouse(number("mouse.sensitivity", 0.05, 20), flag("mouse.invert"));
    }

    private Settings.Audio audio() {
        Map<SoundChannel, Double> channels = new EnumMap<>(SoundChannel.class);
        for (SoundChannel channel : SoundChannel.values()) {
            channels.put(channel, number("audio.volume-" + channel.label(), 0, 1));
        }
        return new Settings.Audio(flag("audio.enabled"), number("audio.volume-master", 0, 1), Map.copyOf(channels));
    }

    /** A default gives way to a key that the file binds to something else. */
    private Map<Action, Button> keys() {
        Map<Button, Action> actions = new HashMap<>();
        for (Action action : Action.values()) {
            String key = "keys." + action.setting();
            Button button = button(key);
            Action other = button == null ? null : actions.get(button);
            if (other != null && isGiven(key) && isGiven("keys." + other.setting())) {
                throw new SettingsException(
                        file, key + " is " + value(key) + ", which keys." + other.setting() + " has already");
            }
            if (button != null && (other == null || isGiven(key))) {
                actions.put(button, action);
            }
        }
        return actions.entrySet().stream()
                .collect(Collectors.toUnmodifiableMap(Map.Entry::getValue, Map.Entry::getKey));
    }

    private @Nullable Button button(String key) {
        String name = value(key).isString() ? value(key).asString() : "?";
        if (name.isEmpty()) {
            return null;
        }
        Button button = Button.named(name)
                .orElseThrow(() -> refuse(key, "the name of a key, such as \"w\", \"left-shift\" or \"mouse-right\""));
        if (button.equals(Button.ESCAPE)) {
            throw refuse(key, "another key, since Escape always frees the mouse");
        }
        return button;
    }

    private boolean flag(String key) {
        if (!value(key).isBoolean()) {
            throw refuse(key, "true or false");
        }
        return value(key).asBoolean();
    }

    private int whole(String key, int least, int most) {
        if (!value(key).isIntegralNumber() || !isWithin(value(key), least, most)) {
            throw refuse(key, "a whole number from " + least + " to " + most);
        }
        return value(key).asInt();
    }

    private double number(String key, double least, double most) {
        if (!isWithin(value(key), least, most)) {
            throw refuse(key, "a number from " + plain(least) + " to " + plain(most));
        }
        return value(key).asDouble();
    }

    private static boolean isWithin(JsonNode value, double least, double most) {
        double number = value.isNumber() ? value.numberValue().doubleValue() : Double.NaN;
        return number >= least && number <= most;
    }

    private static String plain(double number) {
        return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
    }

    private boolean isGiven(String key) {
        return !given.at(pointer(key)).isMissingNode();
    }

    private JsonNode value(String key) {
        return (isGiven(key) ? given : defaults).at(pointer(key));
    }

    private static String pointer(String key) {
        return "/" + key.replace('.', '/');
    }

    private SettingsException refuse(String key, String wanted) {
        return new SettingsException(file, key + " is " + value(key) + ", and must be " + wanted);
    }
}
