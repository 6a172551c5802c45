package org.masthead.content.administration;

import java.util.function.Function;
import org.masthead.content.access.Role;
import org.masthead.content.assets.AssetRoutes;
import org.masthead.content.assets.PublicFiles;
import org.masthead.content.centre.Centre;
import org.masthead.content.core.Desk;
import org.masthead.content.core.Ids;
import org.masthead.platform.http.Caller;
import org.masthead.platform.http.Problem;
import org.masthead.platform.http.RoleApi;
import org.masthead.platform.http.ServiceClient;
import org.masthead.platform.kit.Interaction;
import org.masthead.platform.kit.ScreenMap;
import org.masthead.platform.kit.Words;
import org.masthead.platform.pages.PageReply;
import org.masthead.platform.themes.ThemeFiles;

/** The screens for what surrounds the pages: media, structure, rules, themes, the audit log and reports. */
public record Administration(Desk desk, ServiceClient client, PublicFiles files) {
    public void addTo(ScreenMap screens) {
        var map = new Registry(screens);
        map.forEditors("/settings/", SettingsScreen::index);
        map.uploading("/media/", AssetRoutes.UPLOAD_LIMIT, MediaLibrary::serve);
        map.uploading("/media/*/", AssetRoutes.UPLOAD_LIMIT, MediaScreen::serve);
        map.forEditors("/media/*/file/", office -> MediaScreen.file(office, files));
        map.forEditors("/reports/", ReportScreens::index);
        map.forEditors("/reports/broken-links.csv", ReportScreens::brokenLinksCsv);
        map.forEditors("/reports/stale.csv", ReportScreens::staleCsv);
        map.forEditors("/sections/", SectionScreens::list);
        map.forEditors("/sections/*/", SectionScreens::one);
        map.forEditors("/folders/*/access/", AccessScreen::serve);
        map.forAdministrators("/categories/", CategoryScreens::trees);
        map.forAdministrators("/categories/*/", CategoryScreens::one);
        map.forAdministrators("/types/", TypeScreens::list);
        map.forAdministrators("/types/*/", TypeScreens::one);
        map.forAdministrators("/lifecycles/", LifecycleScreens::list);
        map.forAdministrators("/lifecycles/*/", LifecycleScreens::one);
        map.forAdministrators("/workflows/", WorkflowScreens::list);
        map.forAdministrators("/workflows/*/", WorkflowScreens::one);
        map.forAdministrators("/themes/", ThemeScreens::list);
        map.forAdministrators("/themes/*/", ThemeScreens::one);
        map.forAdministrators("/audit/", AuditScreen::serve);
    }

    private final class Registry {
        private final ScreenMap screens;

        Registry(ScreenMap screens) {
            this.screens = screens;
        }

        void forEditors(String pattern, Function<Office, PageReply> screen) {
            uploading(pattern, 0, screen);
        }

        void forAdministrators(String pattern, Function<Office, PageReply> screen) {
            uploading(pattern, ThemeFiles.MAX_TOTAL_BYTES, office -> {
                office.identity().requireAdministrator();
                return screen.apply(office);
            });
        }

        /** Rights are checked before the body is taken. */
        void uploading(String pattern, long limit, Function<Office, PageReply> screen) {
            screens.add(pattern, (request, arguments) -> {
                Caller caller = request.call().caller();
                if (!caller.identity().administrator()
                        && !desk.edit(caller, editing -> editing.rights().anywhere(Role.PREVIEW))) {
                    throw Problem.forbidden("This needs the role \"preview\" in some section.");
                }
                try (var interaction =
                        new Interaction(request, Centre.PHRASES, request.language(Words.LANGUAGES), limit)) {
                    return screen.apply(
                            new Office(interaction, new RoleApi(client, caller, Ids.ROLE), desk, arguments));
                }
            });
        }
    }
}
