<?xml version="1.0" encoding="UTF-8"?>
<fragment-layout>
    <portal-workspace>
        <if-portal-pages>
            <portal-list>
                <ul class="tabs">
                    <portal-page-link>
                        <li><a with-current="true"><portal-page-title/></a></li>
                    </portal-page-link>
                </ul>
            </portal-list>
        </if-portal-pages>
        <portal-cells/>
        <portal-workspace-edit-links/>
    </portal-workspace>
</fragment-layout>
