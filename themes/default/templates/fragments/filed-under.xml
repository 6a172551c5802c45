<?xml version="1.0" encoding="UTF-8"?>
<fragment-layout>
    <item-categories tree="topics">
        <div class="filed-under">
            <h2><show-text>item/topics</show-text></h2>
            <ul class="chips">
                <item-category><li><a><item-category-title/></a></li></item-category>
            </ul>
        </div>
    </item-categories>
    <item-categories tree="tags">
        <div class="filed-under">
            <h2><show-text>item/tags</show-text></h2>
            <ul class="chips">
                <item-category><li><a rel="tag"><item-category-title/></a></li></item-category>
            </ul>
        </div>
    </item-categories>
</fragment-layout>
