package dev.voxelyard.content.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextDecoderTest {
    @Test
    void aStrayByteSpoilsOnlyItself() {
        byte[] bytes = "Камень ?".getBytes(StandardCharsets.UTF_8);
        bytes[bytes.length - 1] = (byte) 0xEB;
        assertThat(TextDecoder.decode(bytes)).isEqualTo("Камень \uFFFD");
        assertThat(TextDecoder.guessedCodePage(bytes)).contains(StandardCharsets.UTF_8);
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8, false",
        "UTF-8, true",
        "UTF-16LE, true",
        "UTF-16BE, true",
        "UTF-16LE, false",
        "UTF-16BE, false",
        "UTF-32LE, true",
        "UTF-32BE, true"
    })
    void readsUnicodeWithAnyLineEnd(String charset, boolean marked) {
        byte[] bytes = ((marked ? "\uFEFF" : "") + "{\r\nКамень\r😀\n}").getBytes(Charset.forName(charset));
        assertThat(TextDecoder.decode(bytes)).isEqualTo("{\nКамень\n😀\n}");
        assertThat(TextDecoder.guessedCodePage(bytes)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"windows-1251, Белый камень", "windows-1252, Pierre érodée"})
    void guessesAWindowsCodePageAndSaysSo(Charset charset, String text) {
        assertThat(TextDecoder.decode(text.getBytes(charset))).isEqualTo(text);
        assertThat(TextDecoder.guessedCodePage(text.getBytes(charset))).contains(charset);
    }
}
