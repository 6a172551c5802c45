<?xml version="1.0" encoding="UTF-8"?>
<page-layout extends="page.xml">
    <block name="main">
        <div class="wrap overview">
            <h1><show-text>atoz</show-text></h1>
            <atoz>
                <nav with-label="atoz/letters">
                    <ul class="letters">
                        <atoz-letter><li><a with-current="true"><atoz-letter-label/></a></li></atoz-letter>
                    </ul>
                </nav>
                <div class="providers">
                    <atoz-provider>
                        <section>
                            <h2><atoz-provider-title/></h2>
                            <atoz-entries>
                                <ul>
                                    <atoz-entry>
                                        <li>
                                            <a><atoz-entry-title/></a>
                                            <pIfNotEmpty><atoz-entry-description/></pIfNotEmpty>
                                            <atoz-subentries/>
                                        </li>
                                    </atoz-entry>
                                </ul>
                            </atoz-entries>
                        </section>
                    </atoz-provider>
                </div>
                <p class="nothing"><show-text>atoz/nothing</show-text></p>
            </atoz>
        </div>
    </block>
</page-layout>
