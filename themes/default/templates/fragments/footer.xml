<?xml version="1.0" encoding="UTF-8"?>
<fragment-layout>
    <footer class="site-footer">
        <div class="wrap footer-main">
            <site-home-link><a class="brand"><show-site-name/></a></site-home-link>
            <nav-quicklinks>
                <nav with-label="menu/footer">
                    <ul>
                        <nav-quicklink><li><a><nav-quicklink-title/></a></li></nav-quicklink>
                    </ul>
                </nav>
            </nav-quicklinks>
        </div>
        <div class="wrap footer-end">
            <p><show-text>footer/credit</show-text></p>
            <a href-static="#site-body"><show-text>footer/top</show-text></a>
        </div>
    </footer>
</fragment-layout>
