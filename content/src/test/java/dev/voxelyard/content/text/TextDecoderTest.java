package dev.voxelyard.content.text;

import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.ParameterizedTest;
import static org.assertj.core.api.Assertions.assertThat;
import java.nio.charset.Charset;

class TextDecoderTest {
    @ParameterizedTest
    @CsvSource({"UTF-8, false", "UTF-8, true", "UTF-16LE, true", "UTF-16BE, true", "UTF-16LE, false", "UTF-16BE, false", "UTF-32LE, true", "UTF-32BE, true"})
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
