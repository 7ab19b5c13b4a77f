package dev.voxelyard.service.audio;

import dev.voxelyard.content.sound.SoundContent;
import dev.voxelyard.service.access.Caller;
import dev.voxelyard.service.api.ApiException;
import dev.voxelyard.service.api.ErrorCode;
import dev.voxelyard.service.api.Page;
import dev.voxelyard.service.api.Paging;
import dev.voxelyard.service.api.Text;
import dev.voxelyard.service.worlds.WorldCalls;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.http.CacheControl;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpRange;
import org.springframework.util.StreamUtils;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.context.request.ServletWebRequest;

/** The sounds of a world's packs, and their files. */
@RestController
@RequestMapping("/api/v1/worlds/{name}/sounds")
@Tag(name = "Audio")
class SoundController {
    /** Private, since a shared cache would hand a private world's sounds to anyone. */
    private static final CacheControl FOR_GOOD =
            CacheControl.maxAge(Duration.ofDays(365)).cachePrivate().immutable();

    private static final CacheControl ASK_AGAIN = CacheControl.noCache().cachePrivate();

    private final WorldCalls calls;

    SoundController(WorldCalls calls) {
        this.calls = calls;
    }

    @GetMapping
    @Operation(summary = "List the sounds of the world's packs")
    Page<SoundView> listSounds(Caller caller, Paging paging, @PathVariable String name) {
        return SoundView.list(calls.viewing(name, caller), paging);
    }

    @GetMapping("/{pack}/{*path}")
    @Operation(summary = "Get a sound file, or a range of its bytes")
    @ApiResponse(
            responseCode = "200",
            description = "The file",
            content = {@Content(mediaType = "audio/wav"), @Content(mediaType = "audio/ogg")})
    void getSoundFile(
            Caller caller,
            @PathVariable String name,
            @PathVariable String pack,
            @PathVariable String path,
            @Parameter(description = "The file's version, as in a speaker's url")
                    @RequestParam(name = "v", required = false)
                    @Nullable
                    String version,
            HttpServletRequest request,
            HttpServletResponse response)
            throws IOException {
        String file = pack + ":" + path.replaceFirst("^/", "");
        SoundContent content = calls.viewing(name, caller)
                .host()
                .content()
                .packs()
                .sounds()
                .content(file)
                .filter(found -> version == null || version.equals(found.file().version()))
                .orElseThrow(() -> new ApiException(
                        ErrorCode.NOT_FOUND,
                        "The world's packs have no playable file " + Text.quote(file)
                                + (version == null ? "." : " in that version.")));
        String tag = '"' + content.file().version() + '"';
        long size = content.size();
        HttpRange range = range(request, tag);
        long first = range == null ? 0 : range.getRangeStart(size);
        long last = range == null ? size - 1 : range.getRangeEnd(size);
        if (first > last) {
            response.setHeader(HttpHeaders.CONTENT_RANGE, "bytes */" + size);
            throw new ApiException(
                    ErrorCode.RANGE_NOT_SATISFIABLE, "The range lies outside the file's " + size + " bytes.");
        }
        response.setHeader(HttpHeaders.CACHE_CONTROL, (version == null ? ASK_AGAIN : FOR_GOOD).getHeaderValue());
        response.setHeader(HttpHeaders.ACCEPT_RANGES, "bytes");
        if (new ServletWebRequest(request, response).checkNotModified(tag)) {
            return;
        }
        if (range != null) {
            response.setStatus(HttpServletResponse.SC_PARTIAL_CONTENT);
            response.setHeader(HttpHeaders.CONTENT_RANGE, "bytes " + first + "-" + last + "/" + size);
        }
        response.setContentType(content.mediaType());
        response.setContentLengthLong(last - first + 1);
        try (InputStream in = content.open()) {
            in.skipNBytes(first);
            StreamUtils.copyRange(in, response.getOutputStream(), 0, last - first);
        }
    }

    /**
     * Null for the whole file, which RFC 9110 lets a server send for any range. Several ranges get that, since each
     * would unpack the file from its start.
     */
    private static @Nullable HttpRange range(HttpServletRequest request, String tag) {
        String condition = request.getHeader(HttpHeaders.IF_RANGE);
        try {
            List<HttpRange> ranges = HttpRange.parseRanges(request.getHeader(HttpHeaders.RANGE));
            return ranges.size() == 1 && (condition == null || condition.equals(tag)) ? ranges.get(0) : null;
        } catch (IllegalArgumentException malformed) {
            return null;
        }
    }
}
