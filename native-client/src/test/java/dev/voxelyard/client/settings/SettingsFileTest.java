package dev.voxelyard.client.settings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.voxelyard.engine.audio.SoundChannel;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lwjgl.glfw.GLFW;

class SettingsFileTest {
    @TempDir
    Path folder;

    private final List<String> warnings = new ArrayList<>();

    @Test
    void aFirstStartWritesTheDefaultsWithComments() throws IOException {
        Path file = folder.resolve("new/settings.toml");

        Settings first = SettingsFile.load(file, warnings::add);

        assertThat(Files.readString(file)).contains("# With false, no sound device is opened.", "dense-render = true");
        assertThat(SettingsFile.load(file, warnings::add)).isEqualTo(first);
        assertThat(first.keys()).containsOnlyKeys(Action.values());
        assertThat(warnings).isEmpty();
    }

    @Test
    void givenValuesWinAndTheRestKeepTheirDefaults() throws IOException {
        Settings settings = load("""
                \uFEFFgraphics.dense-render = false
                [mouse]
                sensitivity = 2
                [audio]
                enabled = false
                volume-master = 0.5
                volume-music = 0.5
                [keys]
                forward = "Up"
                fly = ""
                jump = "e"
                """);

        assertThat(settings.graphics()).isEqualTo(new Settings.Graphics(10, false, true, true, true, 70, true));
        assertThat(settings.mouse().sensitivity()).isEqualTo(2);
        assertThat(settings.audio().enabled()).isFalse();
        assertThat(settings.audio().gain(SoundChannel.MUSIC)).isEqualTo(0.25);
        assertThat(settings.actionOf(Button.UP)).contains(Action.FORWARD);
        assertThat(settings.actionOf(new Button(GLFW.GLFW_KEY_E))).contains(Action.JUMP);
        assertThat(settings.keys()).doesNotContainKeys(Action.FLY, Action.PALETTE);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            graphics.view-distance = 99       | graphics.view-distance is 99, and must be a whole number from 2 to 32
            graphics.view-distance = 4.5      | graphics.view-distance is 4.5, and must be a whole number
            graphics.dense-render = "yes"     | graphics.dense-render is "yes", and must be true or false
            audio.volume-ui = nan             | and must be a number from 0 to 1
            mouse.sensitivity = 0             | mouse.sensitivity is 0, and must be a number from 0.05 to 20
            keys.jump = "spacebar"            | keys.jump is "spacebar", and must be the name of a key
            keys.jump = 1                     | keys.jump is 1, and must be the name of a key
            keys.jump = "escape"              | Escape always frees the mouse
            keys = {jump = "x", sneak = "x"}  | keys.sneak is "x", which keys.jump has already
            audio = false                     | audio must be a table
            [audio                            | line 1: this is not TOML
            """)
    void aBadValueNamesFileKeyAndCause(String text, String cause) {
        assertThatThrownBy(() -> load(text))
                .isInstanceOf(SettingsException.class)
                .hasMessageStartingWith(folder.resolve("settings.toml") + ": ")
                .hasMessageContaining(cause)
                .hasMessageNotContaining("\n");
    }

    @Test
    void anUnknownKeyIsOnlyWarnedOf() throws IOException {
        load("graphics.view-distanse = 4");

        assertThat(warnings).singleElement().asString().contains("graphics.view-distanse is no setting");
    }

    @Test
    void everyKeyHasTheNameOfItsConstantInGlfw() throws ReflectiveOperationException {
        int named = 0;
        for (int code = GLFW.GLFW_KEY_SPACE; code <= GLFW.GLFW_KEY_LAST; code++) {
            String name = new Button(code).name();
            if (Button.named(name).isPresent()) {
                String constant = "GLFW_KEY_" + name.toUpperCase(Locale.ROOT).replace('-', '_');
                assertThat(GLFW.class.getField(constant).getInt(null)).as(name).isEqualTo(code);
                named++;
            }
        }
        assertThat(named).isGreaterThan(110);
    }

    @Test
    void theFileLiesWhereEachSystemKeepsSettings() {
        Path home = Path.of("/home/ann");
        Map<String, String> set = Map.of("APPDATA", "/roaming", "XDG_CONFIG_HOME", "/config");

        assertThat(SettingsFile.usualPlace("Linux", home, name -> null))
                .isEqualTo(home.resolve(".config/voxelyard/settings.toml"));
        assertThat(SettingsFile.usualPlace("Linux", home, set::get))
                .isEqualTo(Path.of("/config/voxelyard/settings.toml"));
        assertThat(SettingsFile.usualPlace("Windows 11", home, set::get))
                .isEqualTo(Path.of("/roaming/Voxelyard/settings.toml"));
        assertThat(SettingsFile.usualPlace("Mac OS X", home, set::get))
                .isEqualTo(home.resolve("Library/Application Support/Voxelyard/settings.toml"));
    }

    private Settings load(String text) throws IOException {
        return SettingsFile.load(Files.writeString(folder.resolve("settings.toml"), text), warnings::add);
    }
}
