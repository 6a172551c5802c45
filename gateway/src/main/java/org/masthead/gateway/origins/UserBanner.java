package org.masthead.gateway.origins;

import org.jspecify.annotations.Nullable;
import org.masthead.gateway.sites.Directory;
import org.masthead.platform.identity.Authentication;
import org.masthead.platform.pages.DataTree;
import org.masthead.platform.url.Url;

/** Tells the admin theme who has signed in. */
final class UserBanner {
    private UserBanner() {}

    static byte[] addTo(byte[] tree, @Nullable Authentication user, Url page) {
        if (user == null) {
            return tree;
        }
        DataTree banner = DataTree.page("", "")
                .open("ui:userBanner")
                .attribute("screenName", user.displayName())
                .attribute("administrator", user.identity().administrator())
                .attribute("logoutURL", page.inApplication(Directory.LOGIN.path(), "/sign-out/"));
        return DataTree.withFrame(tree, banner.toBytes());
    }
}
