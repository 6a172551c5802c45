<?xml version="1.0" encoding="UTF-8"?>
<fragment-layout>
    <footer class="site-footer">
        <div class="wrap footer-main">
            <site-home-link><a class="brand"><show-site-name/></a></site-home-link>
            <divIfNotEmpty>
                <nav with-label="menu/footer">
                    <ul>
                        <navigation max-level="1">
                            <navigation-links>
                                <navigation-link>
                                    <!-- The gates keep back the entry's id, which the main menu has already. -->
                                    <if-selected-category><li><a><navigation-link-label/></a></li></if-selected-category>
                                    <if-not-selected-category><li><a><navigation-link-label/></a></li></if-not-selected-category>
                                </navigation-link>
                            </navigation-links>
                        </navigation>
                        <nav-quicklinks>
                            <nav-quicklink><li><a><nav-quicklink-title/></a></li></nav-quicklink>
                        </nav-quicklinks>
                    </ul>
                </nav>
            </divIfNotEmpty>
        </div>
        <div class="wrap footer-end">
            <p><show-text>footer/credit</show-text></p>
            <site-link path="/atoz/"><a><show-text>atoz</show-text></a></site-link>
            <site-link path="/directory/"><a><show-text>directory</show-text></a></site-link>
            <site-link path="/sitemap/"><a><show-text>site-map</show-text></a></site-link>
            <a href-static="#site-body"><show-text>footer/top</show-text></a>
        </div>
    </footer>
</fragment-layout>
