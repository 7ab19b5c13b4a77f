package dev.voxelyard.service.access;

import dev.voxelyard.engine.space.CellBox;
import dev.voxelyard.service.api.ApiException;
import dev.voxelyard.service.api.ErrorCode;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.springframework.http.CacheControl;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

/** Signs browsers in and out. */
@RestController
@RequestMapping("/api/v1/session")
@Tag(name = "Access")
final class SessionController {
    private final Tokens tokens;
    private final SignInCodes codes;
    private final SessionCookies cookies;
    private final Rates rates;

    SessionController(Tokens tokens, SignInCodes codes, SessionCookies cookies, Rates rates) {
        this.tokens = tokens;
        this.codes = codes;
        this.cookies = cookies;
        this.rates = rates;
    }

    @PostMapping
    @Operation(summary = "Trade a token, or the code of a sign-in link, for a session cookie")
    ResponseEntity<Identity> signIn(@RequestBody SignIn body, HttpServletRequest request) {
        String address = request.getRemoteAddr();
        String secret = secret(body, address);
        Caller caller = tokens.identify(secret, address).orElseThrow(Authenticator::unknownToken);
        return ResponseEntity.ok()
                .header(HttpHeaders.SET_COOKIE, cookies.start(request, secret))
                .body(Identity.of(caller));
    }

    @GetMapping
    @Operation(summary = "Who the caller is; the role is null without a token or session")
    ResponseEntity<Identity> whoAmI(Caller caller) {
        return ResponseEntity.ok().cacheControl(CacheControl.noStore()).body(Identity.of(caller));
    }

    @DeleteMapping
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @Operation(summary = "Drop the session cookie")
    ResponseEntity<Void> signOut(HttpServletRequest request) {
        return ResponseEntity.noContent()
                .header(HttpHeaders.SET_COOKIE, cookies.end(request))
                .build();
    }

    private String secret(SignIn body, String address) {
        String token = body.token();
        String code = body.code();
        if (token != null && code == null) {
            return token.strip();
        }
        if (token != null || code == null) {
            throw new ApiException(ErrorCode.MALFORMED, "Send either 'token' or 'code'.");
        }
        return codes.redeem(code).orElseThrow(() -> {
            rates.chargeFailedSignIn(address);
            return new ApiException(
                    ErrorCode.UNAUTHENTICATED,
                    "The sign-in link has been used or has expired. Sign in with a token, or restart the service for"
                            + " a new link.");
        });
    }

    record SignIn(@Nullable String token, @Nullable String code) {
        /** Keeps the secrets out of Spring's debug log. */
        @Override
        public String toString() {
            return "SignIn";
        }
    }

    /** {@code worlds} is null for a role on all worlds, and {@code box} for a token that is not confined. */
    record Identity(
            String name,
            @Nullable Role role,
            @Nullable List<String> worlds,
            @Nullable CellBox box) {
        static Identity of(Caller caller) {
            Set<String> worlds = caller.worlds();
            return new Identity(
                    caller.name(),
                    caller.role(),
                    worlds == null ? null : List.copyOf(new TreeSet<>(worlds)),
                    caller.box());
        }
    }
}
