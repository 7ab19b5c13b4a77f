package dev.voxelyard.service.web;

import dev.voxelyard.engine.space.Pos;
import dev.voxelyard.service.api.Json;
import dev.voxelyard.service.api.Problems;
import jakarta.servlet.http.HttpServletRequest;
import java.beans.PropertyEditorSupport;
import java.time.Duration;
import java.util.List;
import java.util.function.Function;
import org.apache.catalina.connector.Connector;
import org.apache.coyote.ContinueResponseTiming;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.boot.convert.ApplicationConversionService;
import org.springframework.boot.tomcat.servlet.TomcatServletWebServerFactory;
import org.springframework.boot.web.server.WebServerFactoryCustomizer;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.convert.ConversionService;
import org.springframework.format.FormatterRegistry;
import org.springframework.http.CacheControl;
import org.springframework.http.MediaType;
import org.springframework.web.accept.ContentNegotiationStrategy;
import org.springframework.web.accept.HeaderContentNegotiationStrategy;
import org.springframework.web.bind.support.ConfigurableWebBindingInitializer;
import org.springframework.web.method.support.HandlerMethodArgumentResolver;
import org.springframework.web.method.support.HandlerMethodReturnValueHandler;
import org.springframework.web.servlet.config.annotation.ContentNegotiationConfigurer;
import org.springframework.web.servlet.config.annotation.InterceptorRegistry;
import org.springframework.web.servlet.config.annotation.ResourceHandlerRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;
import tools.jackson.databind.json.JsonMapper;

/** Fits Spring MVC and Tomcat to the API's conventions. */
@Configuration(proxyBeanMethods = false)
class WebConfiguration implements WebMvcConfigurer {
    private static final List<MediaType> JSON_FIRST = List.of(MediaType.APPLICATION_JSON, MediaType.ALL);

    private final PromptReplies promptReplies;

    WebConfiguration(PromptReplies promptReplies) {
        this.promptReplies = promptReplies;
    }

    @Bean
    JsonMapper jsonMapper(Json json) {
        return json.mapper();
    }

    @Bean
    WebServerFactoryCustomizer<TomcatServletWebServerFactory> tomcat(Problems problems, ProblemWriter writer) {
        return factory -> {
            factory.addConnectorCustomizers(WebConfiguration::leaveBodiesToRoutes);
            factory.addContextCustomizers(
                    context -> context.getParent().getPipeline().addValve(new ProblemValve(problems, writer)));
        };
    }

    /** When a converter refuses, Spring falls back on editors that read "1 2" as 12 and "0x10" as 16. */
    @Bean
    ConfigurableWebBindingInitializer decimalNumbers(@Qualifier("mvcConversionService") ConversionService conversions) {
        ConfigurableWebBindingInitializer initializer = new ConfigurableWebBindingInitializer();
        initializer.setConversionService(conversions);
        initializer.setPropertyEditorRegistrar(editors -> {
            editors.registerCustomEditor(int.class, new Parser(Integer::valueOf));
            editors.registerCustomEditor(Integer.class, new Parser(Integer::valueOf));
            editors.registerCustomEditor(long.class, new Parser(Long::valueOf));
            editors.registerCustomEditor(Long.class, new Parser(Long::valueOf));
        });
        return initializer;
    }

    @Override
    public void addArgumentResolvers(List<HandlerMethodArgumentResolver> resolvers) {
        resolvers.add(new ApiArguments());
    }

    @Override
    public void addReturnValueHandlers(List<HandlerMethodReturnValueHandler> handlers) {
        handlers.add(promptReplies);
    }

    @Override
    public void addInterceptors(InterceptorRegistry registry) {
        registry.addInterceptor(new BodyLimits());
    }

    @Override
    public void addFormatters(FormatterRegistry registry) {
        ApplicationConversionService.addApplicationConverters(registry);
        registry.addConverter(String.class, Integer.class, Integer::valueOf);
        registry.addConverter(String.class, Pos.class, WebConfiguration::position);
    }

    /** An API route has one form, and a write must not run only to be answered with 406. */
    @Override
    public void configureContentNegotiation(ContentNegotiationConfigurer configurer) {
        ContentNegotiationStrategy byHeader = new HeaderContentNegotiationStrategy();
        configurer.strategies(List.of(request -> {
            HttpServletRequest servletRequest = request.getNativeRequest(HttpServletRequest.class);
            boolean isApi =
                    servletRequest != null && servletRequest.getServletPath().startsWith("/api/");
            return isApi ? JSON_FIRST : byHeader.resolveMediaTypes(request);
        }));
    }

    /** The viewer's build names these files by their content. */
    @Override
    public void addResourceHandlers(ResourceHandlerRegistry registry) {
        registry.addResourceHandler("/assets/**")
                .addResourceLocations("classpath:/static/assets/")
                .setCacheControl(CacheControl.maxAge(Duration.ofDays(365)).immutable());
    }

    /** Tomcat neither reads a body as a form, nor asks for one ("100 Continue") that a route refuses unread. */
    private static void leaveBodiesToRoutes(Connector connector) {
        connector.setParseBodyMethods("");
        connector.setProperty("continueResponseTiming", ContinueResponseTiming.ON_REQUEST_BODY_READ.toString());
    }

    private static Pos position(String text) {
        String[] parts = text.split(",", -1);
        if (parts.length != 3) {
            throw new IllegalArgumentException("A position has three parts");
        }
        return new Pos(
                Integer.parseInt(parts[0].strip()),
                Integer.parseInt(parts[1].strip()),
                Integer.parseInt(parts[2].strip()));
    }

    private static final class Parser extends PropertyEditorSupport {
        private final Function<String, Number> parse;

        Parser(Function<String, Number> parse) {
            this.parse = parse;
        }

        @Override
        public void setAsText(String text) {
            setValue(parse.apply(text));
        }
    }
}
