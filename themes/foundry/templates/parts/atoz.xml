<?xml version="1.0" encoding="UTF-8"?>
<fragment-layout>
    <atoz>
        <nav with-label="letters" with-label-module="foundry">
            <ul class="tabs">
                <atoz-letter>
                    <li><a with-current="true"><atoz-letter-label/></a></li>
                </atoz-letter>
            </ul>
        </nav>
        <atoz-provider>
            <h2><atoz-provider-title/></h2>
            <pIfNotEmpty><atoz-provider-description/></pIfNotEmpty>
            <atoz-entries>
                <ul>
                    <atoz-entry>
                        <li>
                            <a><atoz-entry-title/></a>
                            <pIfNotEmpty class="note"><atoz-entry-description/></pIfNotEmpty>
                            <atoz-subentries/>
                        </li>
                    </atoz-entry>
                </ul>
            </atoz-entries>
        </atoz-provider>
    </atoz>
</fragment-layout>
