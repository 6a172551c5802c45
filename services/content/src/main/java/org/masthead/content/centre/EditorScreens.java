package org.masthead.content.centre;

import org.masthead.content.centre.browser.BinScreen;
import org.masthead.content.centre.browser.FolderForms;
import org.masthead.content.centre.browser.FolderScreen;
import org.masthead.content.centre.browser.OrganiseScreen;
import org.masthead.content.centre.browser.SelectionScreens;
import org.masthead.content.centre.editor.EditorScreen;
import org.masthead.content.centre.editor.NewItemScreen;
import org.masthead.content.centre.editor.PickerScreen;
import org.masthead.content.centre.overview.CalendarScreen;
import org.masthead.content.centre.overview.Dashboard;
import org.masthead.content.centre.publishing.HistoryScreen;
import org.masthead.content.centre.publishing.PreviewScreen;
import org.masthead.content.centre.publishing.PublishSelection;
import org.masthead.content.centre.publishing.PublishingScreen;
import org.masthead.content.centre.publishing.ReviewScreen;
import org.masthead.content.centre.publishing.UnpublishScreen;
import org.masthead.content.centre.releases.AddToRelease;
import org.masthead.content.centre.releases.ReleaseScreen;
import org.masthead.content.centre.releases.ReleasesScreen;
import org.masthead.platform.http.ServiceClient;

/** The screens of those who write, approve and publish. */
public final class EditorScreens {
    private EditorScreens() {}

    public static void addTo(Centre centre, ServiceClient client) {
        centre.add("/", Dashboard::serve)
                .add("/calendar/", CalendarScreen::serve)
                .add("/pages/", FolderScreen::first)
                .add("/folders/*/", FolderScreen::serve)
                .add("/folders/*/new/", NewItemScreen::chooseType)
                .add("/folders/*/new/*/", NewItemScreen::serve)
                .add("/folders/*/new-folder/", FolderForms::create)
                .addRestructuring("/folders/*/rename/", FolderForms::rename)
                .addRestructuring("/bin/", BinScreen::serve)
                .addRestructuring("/selection/move/", SelectionScreens::move)
                .addRestructuring("/selection/delete/", SelectionScreens::delete)
                .add("/selection/copy/", SelectionScreens::copy)
                .add("/selection/publish/", PublishSelection::serve)
                .add("/selection/release/", AddToRelease::serve)
                .add("/items/*/", EditorScreen::edit)
                .add("/items/*/translate/*/", EditorScreen::translate)
                .add("/items/*/preview/", PreviewScreen::ofItem)
                .add("/items/*/publishing/", PublishingScreen::serve)
                .add("/items/*/unpublish/", UnpublishScreen::serve)
                .add("/items/*/history/", HistoryScreen::serve)
                .addRestructuring("/items/*/organise/", OrganiseScreen::serve)
                .add("/pick/*/", PickerScreen::serve)
                .add("/reviews/*/", visitor -> ReviewScreen.serve(visitor, client))
                .add("/releases/", ReleasesScreen::serve)
                .add("/releases/*/", ReleaseScreen::serve)
                .add("/releases/*/preview/", PreviewScreen::ofRelease)
                .add("/previews/", PreviewScreen::ofSite);
    }
}
